def collatz(n, limit, steps):
    while n != 1:
        if n > limit:
            raise OverflowError("too high")
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
    return steps


steps = 0
for start in range(1, 400000):
    steps = collatz(start, 1000000000000, steps)
print(steps)
