print 6 / 2 // expect error
