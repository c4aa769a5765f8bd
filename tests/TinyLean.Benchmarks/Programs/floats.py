def escapes(x, y):
    a = b = 0.0
    for turn in range(200):
        if a * a + b * b > 4.0:
            return turn
        a, b = a * a - b * b + x, 2.0 * a * b + y
    return 200


print(sum(escapes(column / 320.0 - 2.0, row / 320.0 - 1.25) for row in range(800) for column in range(800)))
