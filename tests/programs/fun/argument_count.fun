def f(a, b) { a }
f(1)
// expect exit: 1
// expect stderr: argument_count.fun:2:1: error: this function takes 2 arguments, but is given 1
