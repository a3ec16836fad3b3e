declare module 'postman-sandbox/.cache/bootcode.browser.js' {
  export default function giveBundle(take: (error: null, source: string) => void): void;
}
