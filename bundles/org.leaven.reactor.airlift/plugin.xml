<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="airlift"
        label="External-loop airlift"
        type="model/airlift.ecore#//Airlift"
        class="org.leaven.reactor.airlift.Airlift"
        sketch="org.leaven.reactor.airlift.LoopSketch"
        template="whey-airlift"/>
  </extension>
</plugin>
