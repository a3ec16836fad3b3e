const twoDigits = (count: number): string => String(count).padStart(2, '0');

export function formatDay(moment: number): string {
  const date = new Date(moment);
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** Local time: to the second for today, and with the date for any other day. */
export function formatMoment(moment: number): string {
  const date = new Date(moment);
  const time = `${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
  const day = formatDay(moment);
  return day === formatDay(Date.now()) ? `${time}:${twoDigits(date.getSeconds())}` : `${day} ${time}`;
}
