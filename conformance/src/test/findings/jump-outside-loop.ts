export function loops() {
  continue;
}
// gives TJ3201
