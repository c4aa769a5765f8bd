def main():
    total = 0
    for turn in range(300):
        text = ""
        for n in range(10000):
            text += str(n * turn) + " "
        for word in text.split(" "):
            for digit in word:
                if digit == "7":
                    total += 1
    print(total)


main()
