class Histogram:
    def __init__(self, size):
        self.counts, self.fullest = [0] * size, 0

    def add(self, place):
        count = self.counts[place] = self.counts[place] + 1
        if count > self.fullest:
            self.fullest = count


def main():
    histogram, state = Histogram(65536), 1
    for _ in range(20000000):
        state = (state * 6364136223846793005 + 1442695040888963407) & 0xFFFFFFFFFFFFFFFF
        histogram.add(state >> 48)
    print(histogram.fullest)


main()
