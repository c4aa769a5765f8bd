a, b = 0, 1
for _ in range(400000):
    a, b = b, a + b
print(a % 1000000007)
