def main():
    counts, seed = {}, 1
    for _ in range(10000000):
        seed = seed * 48271 % 2147483647
        key = seed % 5000
        counts[key] = counts.get(key, 0) + 1
    print(max(counts.values()))


main()
