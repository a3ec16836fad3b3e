// Runs on every page, so it stays small and gives up on an ordinary page at its first look.
import { judgePage } from './judge-page';

judgePage();
