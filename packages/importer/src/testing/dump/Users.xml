<?xml version="1.0" encoding="utf-8"?>
<users>
  <row Id="11" DisplayName="Zoë" />
</users>
