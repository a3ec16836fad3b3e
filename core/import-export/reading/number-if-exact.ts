/** A number where that changes no character, as in `12.5`. Text for `007`, `1.10` and what a double cannot hold. */
export function numberIfExact(text: string): number | string {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}
