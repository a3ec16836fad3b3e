/** Written as text: an object literal would round the id, drop the zero and reorder the keys. */
export const SAMPLE = `{
  "id": 9007199254740993,
  "total": 132.10,
  "paid": true,
  "placedAt": "2026-03-14T09:26:53Z",
  "stockByDepot": { "30": 12, "4": 0 },
  "items": [
    { "name": "Walnut desk lamp", "colour": "#c8803c", "price": 129.00 },
    { "name": "Pocket notebook 手帳", "colour": "#2f5d62", "price": 3.10 }
  ],
  "note": "Fragile.\\nLeave at the caf\\u00e9 next door",
  "coupon": null
}`;
