async function place(id: string): bigint {
  return 1n;
}
// gives TJ3201
