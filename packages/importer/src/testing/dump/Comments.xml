<?xml version="1.0" encoding="utf-8"?>
<comments>
  <row Id="1" PostId="2" Score="2" Text="# 1 in [tag:green]: https://tea.example/q/3. Not `https://tea.example/q/3`." CreationDate="2019-03-03T10:00:00.000" UserId="11" />
  <row Id="2" PostId="99" Score="0" Text="On a deleted post." CreationDate="2019-03-03T11:00:00.000" UserId="11" />
</comments>
