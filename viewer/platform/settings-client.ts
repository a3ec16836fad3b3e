import { settingsChannel } from '../../core/messages/settings';
import { connect } from './connect';

export const settingsClient = connect(settingsChannel);
