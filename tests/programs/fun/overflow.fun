print 2147483646 + 1 // expect: 2147483647
print 65536 * 32768
// expect exit: 1
// expect stderr: overflow.fun:2:13: error: overflow: 65536 * 32768 does not fit in 32 bits
