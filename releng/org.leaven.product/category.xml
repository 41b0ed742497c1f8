<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.leaven.ide">
    <category name="org.leaven.category"/>
  </feature>
  <category-def name="org.leaven.category" label="Leaven"/>
</site>
