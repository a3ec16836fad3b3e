// Each page imports this first, so that a feature's styles come after the shared ones.
import './theme.css';
import './controls.css';
