if (document.contentType === 'text/plain') {
  document.documentElement.style.display = 'none';
  document.addEventListener('DOMContentLoaded', () =>
    document.documentElement.setAttribute('data-arrived', ''),
  );
}
