<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.otolith" version="0.0.0">
    <category name="otolith"/>
  </feature>
  <category-def name="otolith" label="Otolith">
    <description>Fish stock assessment</description>
  </category-def>
</site>
