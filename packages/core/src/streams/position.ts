/** The position of the last of some rising numbers that is not above a number, or 0. */
export function positionIn(numbers: ArrayLike<number>, sought: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle]! <= sought) low = middle;
    else high = middle - 1;
  }
  return low;
}
