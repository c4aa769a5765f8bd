def takeuchi(fuel, x, y, z):
    if fuel == 0 or y >= x:
        return z
    fuel -= 1
    return takeuchi(fuel, takeuchi(fuel, x - 1, y, z), takeuchi(fuel, y - 1, z, x), takeuchi(fuel, z - 1, x, y))


print(takeuchi(1000, 32, 22, 11))
