import type { Feature } from '../state/feature';
import { typeCommands } from './type-commands';

export const typeInferenceFeature: Feature = { groups: [typeCommands] };
