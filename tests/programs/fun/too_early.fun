def f() { later }
f()
def later = 1
// expect exit: 1
// expect stderr: too_early.fun:1:11: error: `later` is used before its `def` has run
