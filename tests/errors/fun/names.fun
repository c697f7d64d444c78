def total = 1
print totl // expect error
def f(a, a) { a } // expect error
y = 2 // expect error
