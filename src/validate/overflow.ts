const isDeeperThan = (levels: number, value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  (levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner)));

/** Whether the stack ran out because of the data, and not of a schema that only leads to itself. */
export const overflowsOn = (data: unknown, error: unknown): boolean =>
  error instanceof RangeError && /stack/.test(error.message) && isDeeperThan(100, data);
