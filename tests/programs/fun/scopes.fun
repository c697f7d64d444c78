def x = 1
def shadow() { def x = x + 10; x }
print shadow() // expect: 11
print x // expect: 1

def even(n) { cond(n < 1, lambda() { 1 }, lambda() { odd(n - 1) })() }
def odd(n) { cond(n < 1, lambda() { 0 }, lambda() { even(n - 1) })() }
print even(10) // expect: 1

def noisy(n) { print n }
print cond(0, noisy(2), noisy(3))
// expect: 2
// expect: 3
// expect: 3

def add(a) { lambda(b) { a +
  b } }
print add(2)(3) * 2 - 4 - 3 < 4 // expect: 1
print add // expect: <function>
def i = 0
while (i < 100000) { i = i + 1 }
print i // expect: 100000
print lambda() {}() // expect: 0
