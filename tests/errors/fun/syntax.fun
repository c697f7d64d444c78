def f(a) {
  a + * 2 // expect error
}
