export default { prefix: (n: number) => 'a'.repeat(n), suffix: (_: number, j: number) => 'b'.repeat(j) };
