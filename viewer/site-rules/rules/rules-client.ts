import { rulesChannel } from '../../core/messages/rules';
import { connect } from '../service/connect';

export const rules = connect(rulesChannel);
