def merge(first, second):
    if first is None or second is None:
        return first or second
    if first[0] <= second[0]:
        return first[0], merge(first[2], second), first[1]
    return second[0], merge(second[2], first), second[1]


def main():
    heap, seed, total = None, 1, 0
    for turn in range(1500000):
        seed = seed * 48271 % 2147483647
        heap = merge(heap, (turn + seed % 4000, None, None))
        if turn >= 2000:
            total += heap[0]
            heap = merge(heap[1], heap[2])
    print(total)


main()
