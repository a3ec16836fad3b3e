import { createContext } from 'preact';
import type { InheritedAuth } from '../../../core/saved/inheritance';

/** What "Inherit" means for the request on screen. Nothing outside a collection. */
export const InheritedAuthContext = createContext<InheritedAuth | undefined>(undefined);
