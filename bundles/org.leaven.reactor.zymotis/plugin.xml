<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="zymotis"
        label="Zymotis packed bed"
        type="model/zymotis.ecore#//ZymotisBed"
        class="org.leaven.reactor.zymotis.ZymotisBed"
        sketch="org.leaven.reactor.zymotis.BedSketch"
        template="zymotis"/>
  </extension>
</plugin>
