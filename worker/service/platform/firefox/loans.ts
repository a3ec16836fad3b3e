import { LOAN_PORT, type Loan } from '../../../../core/messages/firefox';

/** A call can overtake the loan that it names, but not by much. */
const LAG_MS = 10_000;

const loans = new Map<string, PromiseWithResolvers<Blob>>();

function loanAt(url: string): PromiseWithResolvers<Blob> {
  const loan = loans.get(url) ?? Promise.withResolvers<Blob>();
  loans.set(url, loan);
  return loan;
}

export function acceptLoans(): void {
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name !== LOAN_PORT) return;
    port.onMessage.addListener(({ url, content }: Loan) => {
      loanAt(url).resolve(content);
      port.onDisconnect.addListener(() => loans.delete(url));
    });
  });
}

export async function borrowBlob(url: string): Promise<Blob> {
  const { promise, reject } = loanAt(url);
  const timer = setTimeout(() => {
    loans.delete(url);
    reject(new Error('The page did not hand the data over.'));
  }, LAG_MS);
  return promise.finally(() => clearTimeout(timer));
}
