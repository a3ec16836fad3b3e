// Injected when the user chooses "Show this page as JSON", and after an update into each page that had the viewer.
import { showText } from './page-dom';
import { showPage } from './show-page';
import { shared } from './showing';

if (!shared.verbatimShowing)
  void showPage().then((isShown) => isShown || showText('needs this page to be reloaded.'));
