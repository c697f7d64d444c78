// `def f(...)` is sugar for a lambda, and `while` for a call on two lambdas: see `--emit ast`.
def factorial(n) {
  def product = 1
  while (1 < n) {
    product = product * n
    n = n - 1
  }
  product
}

print factorial(4) // expect: 24
