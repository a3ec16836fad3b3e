import '../ui/base';
import { render } from 'preact';
import { EmptyState } from '../ui/message';

render(<EmptyState title="Nothing is open">Open a JSON URL to read it.</EmptyState>, document.body);
