<?xml version="1.0" encoding="utf-8"?>
<!-- Sample content, made up for the tests. -->
<posts>
  <row Id="1" PostTypeId="1" AcceptedAnswerId="2" CreationDate="2019-03-01T10:00:00.000" Score="4" Body="&lt;p&gt;How &lt;em&gt;hot&lt;/em&gt; for a café's sencha?&lt;/p&gt;" OwnerUserId="11" Title="Water for green tea" Tags="&lt;green&gt;&lt;water&gt;" ContentLicense="CC BY-SA 4.0" />
  <row Id="2" PostTypeId="2" ParentId="1" CreationDate="2019-03-01T10:00:00.000" Score="-1" Body="&lt;h1&gt;Cool it&lt;/h1&gt;&lt;p&gt;Less O&lt;sub&gt;2&lt;/sub&gt;. See &lt;a href=&quot;/questions/tagged/water&quot;&gt;water&lt;/a&gt;, &lt;a href=&quot;/help&quot;&gt;help&lt;/a&gt;.&lt;/p&gt;" OwnerDisplayName="Gone" />
  <row Id="3" PostTypeId="1" CreationDate="2019-03-02T08:30:00.000" Score="0" Body="&lt;p&gt;Like &lt;a href=&quot;https://tea.example/questions/1/water-for-green-tea&quot;&gt;this&lt;/a&gt;, unlike &lt;a href=&quot;https://coffee.example/questions/1/grinding&quot;&gt;that&lt;/a&gt;.&lt;/p&gt;" OwnerUserId="11" Title="And for oolong?" Tags="|oolong|water|" />
  <row Id="4" PostTypeId="5" CreationDate="2019-03-02T09:00:00.000" Score="0" Body="" />
</posts>
