/**
 * What `roots` reach, as its strongly connected components. Each comes after those that it leads to.
 * This is the path-based algorithm, with a list in place of the call stack.
 */
export function cyclesIn<Node>(
  roots: readonly Node[],
  targetsOf: (node: Node) => readonly Node[],
): Node[][] {
  const cycles: Node[][] = [];
  const open: Node[] = [];
  /** Where each node stands in `open`, until its component is complete. */
  const positions = new Map<Node, number>();
  /** Where in `open` each possible component starts. */
  const starts: number[] = [];
  const path = [{ position: -1, targets: roots.values() }];

  for (let step; (step = path.at(-1));) {
    const { done, value: node } = step.targets.next();
    if (done) {
      path.pop();
      if (starts.at(-1) !== step.position) continue;
      const cycle = open.splice(starts.pop() as number);
      for (const member of cycle) positions.set(member, Infinity);
      cycles.push(cycle);
    } else if (positions.has(node)) {
      while ((starts.at(-1) ?? 0) > (positions.get(node) as number)) starts.pop();
    } else {
      const position = open.push(node) - 1;
      positions.set(node, position);
      starts.push(position);
      path.push({ position, targets: targetsOf(node).values() });
    }
  }
  return cycles;
}
