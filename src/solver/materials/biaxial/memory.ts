/** What a point remembers, by offset. The extreme strains are those of the major and then the minor direction. */
export const enum Memory {
  Least = 0,
  Greatest = 2,
  CompressionFactor = 4,
  TensionFactor = 5,
  /** The minor stress of the last trial, from which the next one starts. */
  Guess = 6,
  Size = 7,
}

/** The memory of a place between or beyond some points. */
export function blendMemories(memory: Float64Array, points: number[], weights: ArrayLike<number>): Float64Array {
  const valuesOf = (offset: number): number[] => points.map((point) => memory[point * Memory.Size + offset]);
  const blended = new Float64Array(Memory.Size).map((_, offset) =>
    valuesOf(offset).reduce((sum, value, index) => sum + weights[index] * value, 0),
  );
  // An extreme strain keeps its sign, and a strength factor is not extrapolated.
  for (const direction of [0, 1]) {
    blended[Memory.Least + direction] = Math.min(0, blended[Memory.Least + direction]);
    blended[Memory.Greatest + direction] = Math.max(0, blended[Memory.Greatest + direction]);
  }
  for (const offset of [Memory.CompressionFactor, Memory.TensionFactor]) {
    const known = valuesOf(offset);
    blended[offset] = Math.max(Math.min(...known), Math.min(blended[offset], Math.max(...known)));
  }
  return blended;
}
