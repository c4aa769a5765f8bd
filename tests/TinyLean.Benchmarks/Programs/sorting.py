def sort(items, low, high):
    if low + 1 >= high:
        return
    pivot, split = items[high - 1], low
    for index in range(low, high - 1):
        if items[index] < pivot:
            items[split], items[index] = items[index], items[split]
            split += 1
    items[split], items[high - 1] = items[high - 1], items[split]
    sort(items, low, split)
    sort(items, split + 1, high)


def main():
    items, seed = [], 1
    for _ in range(1500000):
        seed = seed * 48271 % 2147483647
        items.append(seed)
    sort(items, 0, len(items))
    print(items[750000])


main()
