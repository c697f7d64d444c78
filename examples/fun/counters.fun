// Each call of `counter` has its own `count`, which the closure keeps and changes.
def counter() {
  def count = 0
  lambda() { count = count + 1 }
}

def first = counter(); def second = counter()
print first()  // expect: 1
print first()  // expect: 2
print second() // expect: 1
print first()  // expect: 3
