/** Starts a bare worker on a file or a URL. Resolves with the number of bytes that it holds. */
globalThis.keep = (source) =>
  new Promise((resolve, reject) => {
    const worker = new Worker('keep-worker.js');
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(source);
  });

addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  globalThis.onFile(event.dataTransfer.files[0]);
});
