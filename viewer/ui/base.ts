// Each page imports this first, so that a feature's styles come after the shared ones.
import './theme.css';
import './controls.css';
import './json-text.css';
import { loadSettings } from '../platform/settings';

void loadSettings();
