let styled: DocumentOrShadowRoot | undefined;

/** For a bundle that draws into a shadow root. Call it before any style sheet is imported. */
export function keepStylesIn(root: ShadowRoot): void {
  styled = root;
}

/** The build turns each `import './name.css'` into a call of this. */
export function adoptStyles(css: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  (styled ?? document).adoptedStyleSheets.push(sheet);
}
