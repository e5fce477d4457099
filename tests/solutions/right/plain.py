"""Right: the method of examples/textbook.rs."""

import sys
from collections import deque


def main() -> None:
    n, m, k, p, c, *orders = map(int, sys.stdin.buffer.read().split())
    poured = [0] * (k + 1)
    opened = emptied = 0
    queue: deque[tuple[int, int]] = deque([(0, 0)])
    for seat, drink in enumerate(orders, 1):
        opened += poured[drink] % p == 0
        poured[drink] += 1
        emptied += poured[drink] % p == 0
        while opened - queue[0][0] > m:
            queue.popleft()
        total = queue[0][1] + 2 * (n - seat, seat, min(seat, n - seat))[c - 1]
        while queue and queue[-1][1] >= total:
            queue.pop()
        queue.append((emptied, total))
    print(n + 1 + queue[0][1])


main()
