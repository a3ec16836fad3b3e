import { rulesChannel } from '../../../core/messages/rules';
import { connect } from '../../platform/connect';

export const rules = connect(rulesChannel);
