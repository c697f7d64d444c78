def n = 3
print n(1)
// expect exit: 1
// expect stderr: number_called.fun:2:7: error: cannot call the number 3
