import { settingsChannel } from '../../core/messages/settings';
import { connect } from '../service/connect';

export const settingsClient = connect(settingsChannel);
