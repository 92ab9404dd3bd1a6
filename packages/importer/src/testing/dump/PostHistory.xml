<?xml version="1.0" encoding="utf-8"?>
<posthistory>
  <row Id="3" PostHistoryTypeId="5" PostId="1" CreationDate="2019-03-01T12:00:00.000" Text="How _hot_ for a café's sencha?" />
  <row Id="1" PostHistoryTypeId="2" PostId="1" CreationDate="2019-03-01T10:00:00.000" Text="How hot?" />
  <row Id="2" PostHistoryTypeId="2" PostId="2" CreationDate="2019-03-01T10:00:00.000" Text="#Cool it&#xD;&#xA;Less O&lt;sub&gt;2&lt;/sub&gt;. See [tag:water], [help](/help)." />
</posthistory>
